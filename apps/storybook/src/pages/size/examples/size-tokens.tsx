import { Icon, useIconTheme } from "../../../kit/icons";

export default function SizeTokens() {
  const { sizes } = useIconTheme();
  return (
    <ul className="specimens">
      {(["xs", "sm", "md", "lg", "xl"] as const).map((size) => (
        <li key={size}>
          <Icon name="photo" size={size} />
          <code>
            {size} · {sizes[size]}
          </code>
        </li>
      ))}
    </ul>
  );
}
