import { Checkbox as ArkCheckbox } from "@ark-ui/react/checkbox";
import { Combobox, createListCollection } from "@ark-ui/react/combobox";
import { Menu as ArkMenu } from "@ark-ui/react/menu";
import { Tabs as ArkTabs } from "@ark-ui/react/tabs";
import { icon, three } from "./parts.jsx";

const collection = createListCollection({
  items: three((value, disabled) => ({ value, label: value, disabled })),
});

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
  arkCombobox: (
    <Combobox.Root collection={collection} lazyMount>
      <Combobox.Control>
        <Combobox.Input />
      </Combobox.Control>
      <Combobox.Positioner>
        <Combobox.Content>
          {collection.items.map((item) => (
            <Combobox.Item key={item.value} item={item}>
              {icon}
            </Combobox.Item>
          ))}
        </Combobox.Content>
      </Combobox.Positioner>
    </Combobox.Root>
  ),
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
