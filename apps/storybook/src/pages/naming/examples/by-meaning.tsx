import { Icon } from "../../../kit/icons";

export default function ByMeaning() {
  return (
    <ul className="specimens">
      {(["delete", "settings", "back"] as const).map((name) => (
        <li key={name}>
          <Icon name={name} size="xl" /> <code>{name}</code>
        </li>
      ))}
    </ul>
  );
}
