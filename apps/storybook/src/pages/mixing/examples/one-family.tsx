import { Icon, IconProvider } from "../../../kit/icons";

export default function OneFamily() {
  return (
    <IconProvider size="xl">
      <div className="row centered">
        <Icon name="home" />
        <Icon name="message" />
        <Icon name="date" />
        <Icon name="folder" />
        <Icon name="settings" />
      </div>
    </IconProvider>
  );
}
