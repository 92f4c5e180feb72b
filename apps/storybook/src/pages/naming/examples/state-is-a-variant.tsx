import { Icon } from "../../../kit/icons";

export default function StateIsAVariant() {
  return (
    <ul className="stack">
      <li className="inline">
        <Icon name="favorite" size="lg" /> <code>name="favorite"</code>
      </li>
      <li className="inline">
        <Icon name="favorite" variant="active" size="lg" />
        <code>name="favorite" variant="active"</code>
      </li>
    </ul>
  );
}
