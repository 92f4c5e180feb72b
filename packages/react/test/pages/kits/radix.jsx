import * as RadixCheckbox from "@radix-ui/react-checkbox";
import * as RadixMenu from "@radix-ui/react-dropdown-menu";
import * as RadixTabs from "@radix-ui/react-tabs";
import { Toggle } from "@radix-ui/react-toggle";
import * as ToggleGroup from "@radix-ui/react-toggle-group";
import { icon, three } from "./parts.jsx";

export const radix = {
  radixTabs: (
    <RadixTabs.Root defaultValue="a">
      <RadixTabs.List>
        <RadixTabs.Trigger value="a">{icon}</RadixTabs.Trigger>
        <RadixTabs.Trigger value="b">{icon}</RadixTabs.Trigger>
        <RadixTabs.Trigger value="c" disabled>
          {icon}
        </RadixTabs.Trigger>
      </RadixTabs.List>
      <RadixTabs.Content value="a">{icon}</RadixTabs.Content>
      <RadixTabs.Content value="b">{icon}</RadixTabs.Content>
    </RadixTabs.Root>
  ),
  radixToggles: (
    <>
      <Toggle defaultPressed>{icon}</Toggle>
      <Toggle>{icon}</Toggle>
      <Toggle disabled>{icon}</Toggle>
    </>
  ),
  radixToggleGroup: (
    <ToggleGroup.Root type="single" defaultValue="a">
      <ToggleGroup.Item value="a">{icon}</ToggleGroup.Item>
      <ToggleGroup.Item value="b">{icon}</ToggleGroup.Item>
      <ToggleGroup.Item value="c" disabled>
        {icon}
      </ToggleGroup.Item>
    </ToggleGroup.Root>
  ),
  radixLabels: three((key, disabled) => (
    <label key={key}>
      <RadixCheckbox.Root defaultChecked={key === "a"} disabled={disabled} />
      {icon}
    </label>
  )),
  radixMenu: (
    <RadixMenu.Root>
      <RadixMenu.Trigger>Open</RadixMenu.Trigger>
      <RadixMenu.Content>
        {three((key, disabled) => (
          <RadixMenu.Item key={key} disabled={disabled}>
            {icon}
          </RadixMenu.Item>
        ))}
      </RadixMenu.Content>
    </RadixMenu.Root>
  ),
};
