import * as Aria from "react-aria-components";
import { icon } from "./parts.jsx";

export const aria = {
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
};
