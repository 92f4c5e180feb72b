import { Checkbox as BaseCheckbox } from "@base-ui/react/checkbox";
import { Menu as BaseMenu } from "@base-ui/react/menu";
import { Tabs as BaseTabs } from "@base-ui/react/tabs";
import { Toggle as BaseToggle } from "@base-ui/react/toggle";
import { icon, three } from "./parts.jsx";

export const base = {
  baseTabs: (
    <BaseTabs.Root defaultValue="a">
      <BaseTabs.List>
        {three((key, disabled) => (
          <BaseTabs.Tab key={key} value={key} disabled={disabled}>
            {icon}
          </BaseTabs.Tab>
        ))}
      </BaseTabs.List>
      <BaseTabs.Panel value="a">{icon}</BaseTabs.Panel>
      <BaseTabs.Panel value="b">{icon}</BaseTabs.Panel>
    </BaseTabs.Root>
  ),
  baseToggles: (
    <>
      <BaseToggle defaultPressed>{icon}</BaseToggle>
      <BaseCheckbox.Root>{icon}</BaseCheckbox.Root>
      <BaseToggle disabled>{icon}</BaseToggle>
    </>
  ),
  baseMenu: (
    <BaseMenu.Root>
      <BaseMenu.Trigger>Open</BaseMenu.Trigger>
      <BaseMenu.Portal>
        <BaseMenu.Positioner>
          <BaseMenu.Popup>
            {three((key, disabled) => (
              <BaseMenu.Item key={key} disabled={disabled}>
                {icon}
              </BaseMenu.Item>
            ))}
          </BaseMenu.Popup>
        </BaseMenu.Positioner>
      </BaseMenu.Portal>
    </BaseMenu.Root>
  ),
};
