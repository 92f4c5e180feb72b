import { Icon } from "../../../kit/icons";

const variants = [
  ["default", "General use"],
  ["inactive", "Secondary"],
  ["active", "Selected"],
  ["featured", "Highlighted"],
  ["emphasis", "Primary"],
] as const;

export default function FiveVariants() {
  return (
    <ul className="hero">
      {variants.map(([variant, meaning]) => (
        <li key={variant}>
          <Icon name="notifications" variant={variant} size={56} color="var(--accent)" />
          <code>{variant}</code>
          <span className="muted">{meaning}</span>
        </li>
      ))}
    </ul>
  );
}
