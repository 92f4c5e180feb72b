import * as Headless from "@headlessui/react";
import { icon, three } from "./parts.jsx";

export const headless = {
  headlessTabs: (
    <Headless.TabGroup>
      <Headless.TabList>
        {three((key, disabled) => (
          <Headless.Tab key={key} disabled={disabled}>
            {icon}
          </Headless.Tab>
        ))}
      </Headless.TabList>
      <Headless.TabPanels>
        <Headless.TabPanel>{icon}</Headless.TabPanel>
        <Headless.TabPanel>{icon}</Headless.TabPanel>
      </Headless.TabPanels>
    </Headless.TabGroup>
  ),
  headlessButton: <Headless.Button>{icon}</Headless.Button>,
  headlessListbox: (
    <Headless.Listbox defaultValue="a">
      <Headless.ListboxButton>Open</Headless.ListboxButton>
      <Headless.ListboxOptions>
        {three((key, disabled) => (
          <Headless.ListboxOption key={key} value={key} disabled={disabled}>
            {icon}
          </Headless.ListboxOption>
        ))}
      </Headless.ListboxOptions>
    </Headless.Listbox>
  ),
  headlessMenu: (
    <Headless.Menu>
      <Headless.MenuButton>Open</Headless.MenuButton>
      <Headless.MenuItems>
        {three((key, disabled) => (
          <Headless.MenuItem key={key} as="div" disabled={disabled}>
            {icon}
          </Headless.MenuItem>
        ))}
      </Headless.MenuItems>
    </Headless.Menu>
  ),
};
