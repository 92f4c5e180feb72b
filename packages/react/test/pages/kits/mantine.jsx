import * as Mantine from "@mantine/core";
import { Choice, icon, three } from "./parts.jsx";

const inMantine = (children) => (
  <Mantine.MantineProvider env="test">{children}</Mantine.MantineProvider>
);

export const mantine = {
  mantineTabs: inMantine(
    <Mantine.Tabs defaultValue="a" keepMounted={false}>
      <Mantine.Tabs.List>
        {three((key, disabled) => (
          <Mantine.Tabs.Tab key={key} value={key} disabled={disabled} leftSection={icon} />
        ))}
      </Mantine.Tabs.List>
      <Mantine.Tabs.Panel value="a">{icon}</Mantine.Tabs.Panel>
      <Mantine.Tabs.Panel value="b">{icon}</Mantine.Tabs.Panel>
    </Mantine.Tabs>,
  ),
  mantineNavLinks: inMantine(
    <Choice>
      {(value, choose) =>
        three((key, disabled) => (
          <Mantine.NavLink
            key={key}
            disabled={disabled}
            active={key === value}
            onClick={() => choose(key)}
            leftSection={icon}
          />
        ))
      }
    </Choice>,
  ),
  mantineSegments: inMantine(
    <Mantine.SegmentedControl
      data={three((value, disabled) => ({ value, disabled, label: icon }))}
    />,
  ),
  mantineSelect: inMantine(
    <Mantine.Select
      data={three((value, disabled) => ({ value, label: value, disabled }))}
      renderOption={() => icon}
      rightSection={<i />}
    />,
  ),
  mantineAccordion: inMantine(
    <Mantine.Accordion defaultValue="a" chevron={null}>
      <Mantine.Accordion.Item value="a">
        <Mantine.Accordion.Control>Title</Mantine.Accordion.Control>
        <Mantine.Accordion.Panel>{icon}</Mantine.Accordion.Panel>
      </Mantine.Accordion.Item>
    </Mantine.Accordion>,
  ),
};
