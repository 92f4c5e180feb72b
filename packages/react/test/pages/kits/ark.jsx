import { Checkbox as ArkCheckbox } from "@ark-ui/react/checkbox";
import { Menu as ArkMenu } from "@ark-ui/react/menu";
import { Tabs as ArkTabs } from "@ark-ui/react/tabs";
import { icon, three } from "./parts.jsx";

export const ark = {
  arkTabs: (
    <ArkTabs.Root defaultValue="a">
      <ArkTabs.List>
        {three((key, disabled) => (
          <ArkTabs.Trigger key={key} value={key} disabled={disabled}>
            {icon}
          </ArkTabs.Trigger>
        ))}
      </ArkTabs.List>
      <ArkTabs.Content value="a">{icon}</ArkTabs.Content>
    </ArkTabs.Root>
  ),
  arkCheckboxes: three((key, disabled) => (
    <ArkCheckbox.Root key={key} defaultChecked={key === "a"} disabled={disabled}>
      <ArkCheckbox.Control>{icon}</ArkCheckbox.Control>
      <ArkCheckbox.HiddenInput />
    </ArkCheckbox.Root>
  )),
  arkMenu: (
    <ArkMenu.Root lazyMount>
      <ArkMenu.Trigger>Open</ArkMenu.Trigger>
      <ArkMenu.Positioner>
        <ArkMenu.Content>
          {three((key, disabled) => (
            <ArkMenu.Item key={key} value={key} disabled={disabled}>
              {icon}
            </ArkMenu.Item>
          ))}
        </ArkMenu.Content>
      </ArkMenu.Positioner>
    </ArkMenu.Root>
  ),
};
