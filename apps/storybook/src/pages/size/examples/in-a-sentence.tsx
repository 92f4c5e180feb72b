import "@iconlayer/react/styles.css";
import { Icon } from "../../../kit/icons";

export default function InASentence() {
  return (
    <p style={{ fontSize: "1rem" }}>
      Open <Icon name="settings" /> <strong>Settings</strong> to change who can see this page.
    </p>
  );
}
