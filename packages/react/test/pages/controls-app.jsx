// Bundled for the browser by states-in-libraries.sampled.test.js.
import { Icon, IconProvider } from "@iconlayer/react";
import * as RadixTabs from "@radix-ui/react-tabs";
import { Toggle } from "@radix-ui/react-toggle";
import * as ToggleGroup from "@radix-ui/react-toggle-group";
import * as Aria from "react-aria-components";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { MemoryRouter, NavLink } from "react-router";
import { ALL_STATES, Squares } from "./squares.js";

const icon = <Icon icon={Squares} size={24} />;

const EXAMPLES = {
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
  ariaTabs: (
    <Aria.Tabs>
      <Aria.TabList aria-label="Tabs">
        <Aria.Tab id="a">{icon}</Aria.Tab>
        <Aria.Tab id="b">{icon}</Aria.Tab>
        <Aria.Tab id="c" isDisabled>
          {icon}
        </Aria.Tab>
      </Aria.TabList>
      <Aria.TabPanel id="a">{icon}</Aria.TabPanel>
      <Aria.TabPanel id="b">{icon}</Aria.TabPanel>
    </Aria.Tabs>
  ),
  ariaToggles: (
    <>
      <Aria.ToggleButton defaultSelected>{icon}</Aria.ToggleButton>
      <Aria.Checkbox>{icon}</Aria.Checkbox>
      <Aria.Switch isDisabled>{icon}</Aria.Switch>
    </>
  ),
  ariaGridList: (
    <Aria.GridList aria-label="Files" selectionMode="single" defaultSelectedKeys={["a"]}>
      <Aria.GridListItem id="a" textValue="a">
        {icon}
      </Aria.GridListItem>
      <Aria.GridListItem id="b" textValue="b">
        {icon}
        <Aria.Button>{icon}</Aria.Button>
      </Aria.GridListItem>
    </Aria.GridList>
  ),
  navLinks: (
    <MemoryRouter initialEntries={["/a"]}>
      <NavLink to="/a">{icon}</NavLink>
      <NavLink to="/b">{icon}</NavLink>
    </MemoryRouter>
  ),
};

const container = document.querySelector("[data-example]");
flushSync(() =>
  createRoot(container).render(
    <IconProvider states={ALL_STATES}>{EXAMPLES[container.dataset.example]}</IconProvider>,
  ),
);
