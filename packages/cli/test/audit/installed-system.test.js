import { expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { audit, expectMarked } from "./audit-project.js";
import { installedSystem } from "./installed-system.js";

const APP = {
  "web/controls.tsx": `import { Button, CloseButton, Glyph, Icon, QuietButton, ToolButton } from "@acme/icons";
import { Tooltip } from "@mui/material";
<Button icon="delete" />; // unnamed-control
<Button icon="delete" label="" />; // unnamed-control
<Button icon="delete" label={undefined} busy={false}>{null}</Button>; // unnamed-control
<Button icon={<Icon name="add" />} />; // unnamed-control
<Button><Icon name="add" /></Button>; // unnamed-control
<ToolButton glyph="edit" onClick={edit} />; // unnamed-control
<QuietButton icon="edit" />; // unnamed-control
<button><Icon name="add" label="" /></button>; // unnamed-control
<button><Glyph name="add" /></button>; // unnamed-control
<Button icon="delete" label="Delete" />;
<Button icon="delete" label={t("delete")} />;
<Button icon="delete" aria-label="Delete" />;
<Button icon="delete" title="Delete" />;
<Button icon="delete">Delete</Button>;
<Button icon="delete" {...props} />;
<Button icon="delete" busy />;
<Button icon="delete" asChild />;
<Button icon={<Icon name="add" label="Add" />} />;
<Button />;
<CloseButton />;
<ToolButton glyph="edit" label="Edit" />;
<QuietButton icon="edit" text="Edit" />;
<button><Glyph name="add" label="Add" /></button>;
<Tooltip title="Delete"><Button icon="delete" /></Tooltip>;`,

  "web/names.tsx": `import { Avatar, Button, Glyph, Icon, Menu, ToolButton } from "@acme/icons";
import * as Acme from "@acme/icons";
import { LINKS } from "./links";
const NAME = "edti";
<Icon name="edti" />; // unknown-name
<Acme.Icon name={on ? "edit" : "ad"} />; // unknown-name
<Button icon="edti">Edit</Button>; // unknown-name
<Button icon={NAME}>Edit</Button>; // unknown-name
<ToolButton glyph="edti" label="Edit" />; // unknown-name
<Glyph name="edti" />; // unknown-name
<Menu items={[{ icon: "edti", text: "Edit" }]} />; // unknown-name
[{ icon: "edti" }].map((item) => <Icon name={item.icon} />); // unknown-name
<Icon name="trash" />; // deprecated-name
<Button icon="trash" label="trash" />; // deprecated-name
<Menu items={LINKS} />;
<Button icon="edit" label="edti" />;
<Avatar icon="/me.png" />;
<Icon name={row.icon} />;`,
  "web/styles.ts": 'import "@acme/icons/styles.css";',
  "web/links.ts": `export const LINKS = [
  { icon: "add", text: "New" },
  { icon: "bakc", text: "Back" }, // unknown-name
];`,

  "web/tokens.tsx": `import { Button, Icon, IconProvider, Mapped, Small, Theme } from "@acme/icons";
<Icon name="add" size="huge" />; // unknown-token
<Icon name="add" size="2xl" />; // unknown-token
<Icon name="add" color="dangr" />; // unknown-token
<Icon name="add" secondaryColor="dangr" />; // unknown-token
<Icon name="add" variant="subtel" />; // unknown-token
<Icon name="add" weight="heavy" />; // unknown-token
<Icon name="add" states={{ hover: "emphasys", selected: "active" }} />; // unknown-token
<IconProvider size="huge" />; // unknown-token
<Theme color="dangr" />; // unknown-token
<Button icon="add" iconSize="huge">Add</Button>; // unknown-token
<Icon name="add" size={17} />; // raw-size
<Icon name="add" size="13px" />; // raw-size
<Icon name="add" size={48} />; // raw-size
<IconProvider size={17} />; // raw-size
<Button icon="add" iconSize={16}>Add</Button>; // raw-size
<Icon name="add" weight="thin" />; // raw-weight
<Icon name="add" size="hero" color="danger" variant="subtle" />;
<Icon name="add" size="tiny" color="brand" />;
<Icon name="add" size="1em" color="rebeccapurple" />;
<Icon name="add" size="var(--size)" color="#c00" secondaryColor="CanvasText" />;
<Icon name="add" size={size} color={color} />;
<Small name="add" size={17} />;
<Mapped name="add" size="little" />;
<Button icon="add" size="huge" color="dangr">Add</Button>;`,

  "web/library.tsx": `import { Glyph, Icon } from "@acme/icons";
import { Icon as Plain } from "@iconlayer/react";
import { Rocket, Trash2, Trash2Icon } from "lucide-react";
<Icon icon={Trash2} />; // outside-system
<Plain icon={Trash2Icon} />; // outside-system
<Glyph icon={Rocket} />; // outside-system
<Trash2 />; // direct-render
<Icon icon={logo} />;`,

  "web/app/mail/route.tsx": `import { render } from "@react-email/render";
import { Welcome } from "../../welcome";
export const GET = async () => new Response(await render(<Welcome />));`,
  "web/welcome.tsx": `import { Glyph } from "@acme/icons";
export const Welcome = () => <Glyph name="add" />; // server-render`,
};

const RULES = [
  "unnamed-control",
  "unknown-name",
  "deprecated-name",
  "unknown-token",
  "raw-size",
  "raw-weight",
  "outside-system",
  "direct-render",
  "server-render",
];

test.each([
  ["as it is built", false],
  ["minified", true],
])("sees an installed system and through its components, %s", async (_, minify) => {
  const files = { ...installedSystem("web", { minify }), ...APP };
  const { code, summary, messages, places } = await expectMarked(files, ...RULES);
  expect([code, summary.skippedPackages]).toEqual([0, undefined]);
  expect(messages("unknown-name")[1]).toContain('Did you mean "edit"?');
  expect(messages("unknown-token").slice(0, 3)).toEqual([
    'There is no size named "huge". Use one of: xs, sm, md, lg, xl, hero, tiny.',
    expect.stringContaining('Did you mean "xl"?'),
    'There is no colour named "dangr". Did you mean "danger"?',
  ]);
  expect(messages("outside-system")).toEqual([
    expect.stringContaining('calls it "delete"'),
    expect.stringContaining('calls it "delete"'),
    expect.stringContaining("add one for this icon"),
  ]);
  expect(messages("direct-render")[0]).toContain('<Icon name="delete" />');
  expect(places["lucide-react Pencil"]).toContain("web/controls.tsx:8");
});

test("what it finds there fails a run, and counts in a budget, only with --strict", async () => {
  const project = createProject({
    ...installedSystem("web"),
    "web/a.tsx":
      'import { Icon } from "@acme/icons";\n<a><Icon name="add" /></a>;\n<Icon name="x" />;',
  });
  expect(await audit(project, "--budget", "1")).toMatchObject({
    code: 0,
    summary: { warnings: 2 },
  });
  expect(await audit(project, "--budget", "1", "--strict")).toMatchObject({
    code: 1,
    summary: { errors: 2, overBudget: true },
  });
});
