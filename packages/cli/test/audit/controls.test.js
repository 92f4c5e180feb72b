import { expect, test } from "vitest";
import { expectMarked } from "./audit-project.js";

test("buttons and links with only an unnamed icon", async () => {
  const { findings } = await expectMarked(
    {
      "a.tsx": `import { Icon } from "@iconlayer/react";
import { XIcon } from "@phosphor-icons/react";
import { CogIcon } from "@heroicons/react/24/solid";
import { X } from "lucide-react";
<button><X /></button>; // unnamed-control
<a href="/"> {/* close */} <span><Icon icon={X} /></span> </a>; // unnamed-control
<div role="button">{on ? <X /> : <XIcon />}</div>; // unnamed-control
<button aria-label=""><Icon icon={X} label="" /></button>; // unnamed-control
<button><CogIcon title="Settings" /></button>; // unnamed-control
<button><X aria-label="Close" aria-hidden /></button>; // unnamed-control
<Button size="icon" className="a"><X /></Button>; // unnamed-control
<Link href="/"><X /></Link>; // unnamed-control
<button aria-label="Close"><X /></button>;
<button title={t("close")}><X /></button>;
<button><Icon icon={X} label="Close" /></button>;
<button><XIcon alt="Close" /></button>;
<button><X /> Close</button>;
<button><X />{children}</button>;
<button><X /><span className="sr-only">Close</span></button>;
<button><X /><img alt="Close" /></button>;
<button {...props}><X /></button>;
<button><X {...props} /></button>;
<IconButton label="Close"><X /></IconButton>;
<Tooltip title="Close"><IconButton><X /></IconButton></Tooltip>;
<Button icon={<X />}>Close</Button>;
<Panel><X /></Panel>;`,
    },
    "unnamed-control",
  );
  expect(findings.filter(({ strict }) => strict)).toEqual([]);
});

async function expectWarnings(files) {
  const report = await expectMarked(files, "unnamed-control");
  expect(report.code).toBe(0);
  return report.messages("unnamed-control");
}

test("icons that are controls themselves", async () => {
  const messages = await expectWarnings({
    "a.tsx": `import { Icon } from "@iconlayer/react";
import { Link, X } from "lucide-react";
<X onClick={close} />; // unnamed-control
<Icon icon={X} onClick={() => close()} />; // unnamed-control
<X role="button" tabIndex={0} />; // unnamed-control
<div onClick={close}><X /></div>; // unnamed-control
<button>Tag <X onClick={remove} /></button>; // unnamed-control
[{ icon: X }].map((item) => <item.icon onClick={close} />); // unnamed-control
<X onClick={close} aria-label="Close" />;
<Icon icon={X} onClick={close} label="Close" />;
<X onClick={close} aria-hidden />;
<X onClick={(event) => event.stopPropagation()} />;
<button aria-label="Close"><X onClick={close} /></button>;
<button aria-label="Close"><span onClick={close}><X /></span></button>;
<div onClick={close}><X /> Close</div>;
<Link />;`,
  });
  expect(messages[0]).toMatch(/^<X> can be clicked but has no name/);
});

test("triggers, and other parts of widgets", async () => {
  await expectWarnings({
    "ui.tsx": `export const SheetClose = ({ children }) => <button aria-label="Close">{children}</button>;
export const PopoverTrigger = (props) => <Primitive.Trigger {...props} />;`,
    "a.tsx": `import { X } from "lucide-react";
import { PopoverTrigger, SheetClose } from "./ui";
<DropdownMenuTrigger><X /></DropdownMenuTrigger>; // unnamed-control
<DropdownMenuTrigger asChild><X /></DropdownMenuTrigger>; // unnamed-control
<TooltipTrigger className="a"><X /></TooltipTrigger>; // unnamed-control
<PopoverTrigger><X /></PopoverTrigger>; // unnamed-control
<Dialog.Close><X /></Dialog.Close>; // unnamed-control
<MenuButton><X /></MenuButton>; // unnamed-control
<ToggleGroupItem value="x"><X /></ToggleGroupItem>; // unnamed-control
<div role="tab"><X /></div>; // unnamed-control
<summary><X /></summary>; // unnamed-control
<IconButton icon={<X />} />; // unnamed-control
[{ icon: X }].map((item) => <button><item.icon /></button>); // unnamed-control
<DropdownMenuTrigger aria-label="More"><X /></DropdownMenuTrigger>;
<DropdownMenuTrigger><X /><span className="sr-only">More</span></DropdownMenuTrigger>;
<TooltipTrigger asChild><Button aria-label="Close"><X /></Button></TooltipTrigger>;
<Button asChild aria-label="More"><TooltipTrigger asChild><MenuTrigger><X /></MenuTrigger></TooltipTrigger></Button>;
<DialogTrigger render={<Button aria-label="Open" />}><X /></DialogTrigger>;
<ContextMenuTrigger><X /></ContextMenuTrigger>;
<SelectTrigger id="size"><X /></SelectTrigger>;
<SheetClose><X /></SheetClose>;
<IconButton icon={<X />} aria-label="Close" />;
<Alert icon={<X />} />;`,
  });
});

test("a tooltip is a name only where it labels", async () => {
  const messages = await expectWarnings({
    "ui.tsx": `export const Hint = ({ label, children }) => <Root>{children}<Content>{label}</Content></Root>;
export const NamingTooltip = ({ label, children }) => <Slot aria-label={label}>{children}</Slot>;
export const Button = ({ tooltip, children }) => <Hint text={tooltip}><button>{children}</button></Hint>;
export const IconButton = ({ tooltip, children }) => <button aria-label={tooltip}>{children}</button>;`,
    "a.tsx": `import { X } from "lucide-react";
import { Tooltip } from "@mantine/core";
import { Tooltip as AntTooltip } from "antd";
import MuiTooltip from "@mui/material/Tooltip";
import { Tooltip as FluentTooltip } from "@fluentui/react-components";
import { Button, Hint, IconButton, NamingTooltip } from "./ui";
<Tooltip label="Close"><ActionIcon><X /></ActionIcon></Tooltip>; // unnamed-control
<AntTooltip title="Close"><button><X /></button></AntTooltip>; // unnamed-control
<Hint label="Close"><button><X /></button></Hint>; // unnamed-control
<Button tooltip="Close"><X /></Button>; // unnamed-control
<Link data-tooltip-content="Close"><X /></Link>; // unnamed-control
<Tooltip label="Close"><ActionIcon aria-label="Close"><X /></ActionIcon></Tooltip>;
<MuiTooltip title="Close"><button><X /></button></MuiTooltip>;
<FluentTooltip content="Close" relationship="label"><button><X /></button></FluentTooltip>;
<NamingTooltip label="Close"><button><X /></button></NamingTooltip>;
<IconButton tooltip="Close"><X /></IconButton>;`,
  });
  expect(messages).toEqual(messages.map(() => expect.stringContaining("tooltip is no label")));
});

test("each library's own way to name an icon", async () => {
  await expectWarnings({
    "a.tsx": `import Close from "@mui/icons-material/Close";
import CloseOutlined from "@ant-design/icons/CloseOutlined";
import { faXmark } from "@fortawesome/free-solid-svg-icons/faXmark";
import { FontAwesomeIcon } from "@fortawesome/react-fontawesome";
<button><Close /></button>; // unnamed-control
<button><FontAwesomeIcon icon={faXmark} /></button>; // unnamed-control
<button><Close titleAccess="Close" /></button>;
<button><CloseOutlined /></button>;`,
  });
});
