import "@iconlayer/react/styles.css";
import { Icon, IconProvider } from "../../../kit/icons";

export default function OptOut() {
  return (
    <IconProvider size="md" states={{ selected: "active" }}>
      <button className="button" aria-pressed>
        <Icon name="inbox" /> Inbox <Icon name="next" size="sm" states={{ selected: false }} />
      </button>
    </IconProvider>
  );
}
