import { Icon } from "../../../kit/icons";

const pairs = [
  { size: "xs", fontSize: 12, use: "Captions and badges" },
  { size: "sm", fontSize: 14, use: "Body text and buttons" },
  { size: "md", fontSize: 16, use: "Menus and list rows" },
  { size: "lg", fontSize: 20, use: "Section titles" },
  { size: "xl", fontSize: 28, use: "Page titles" },
] as const;

export default function BesideText() {
  return (
    <ul className="list">
      {pairs.map(({ size, fontSize, use }) => (
        <li key={size} style={{ fontSize }}>
          <Icon name="folder" size={size} />
          {use}
          <code className="muted end">
            {size} beside {fontSize} px text
          </code>
        </li>
      ))}
    </ul>
  );
}
