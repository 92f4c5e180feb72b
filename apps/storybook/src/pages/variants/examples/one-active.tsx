import { Icon } from "../../../kit/icons";

export default function OneActive() {
  return (
    <ul className="tab-bar">
      <li aria-current="true">
        <Icon name="home" variant="active" size="lg" /> Home
      </li>
      <li>
        <Icon name="message" size="lg" /> Messages
      </li>
      <li>
        <Icon name="profile" size="lg" /> Profile
      </li>
    </ul>
  );
}
