import { Icon, IconProvider } from "../../../kit/icons";

const colors = {
  subtle: "var(--muted)",
  brand: "var(--accent)",
  positive: "var(--success)",
  caution: "var(--warning)",
  critical: "var(--danger)",
};

export default function ColourTokens() {
  return (
    <IconProvider colors={colors} size="xl">
      <ul className="specimens">
        {Object.keys(colors).map((color) => (
          <li key={color}>
            <Icon name="report" variant="featured" color={color} />
            <code>{color}</code>
          </li>
        ))}
      </ul>
    </IconProvider>
  );
}
