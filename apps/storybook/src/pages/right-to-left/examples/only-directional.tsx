import { Icon, IconProvider } from "../../../kit/icons";

export default function OnlyDirectional() {
  return (
    <IconProvider dir="rtl" size="lg">
      <div className="row wide centered" dir="rtl">
        <Icon name="back" />
        <Icon name="send" />
        <Icon name="done" />
        <Icon name="time" />
        <Icon name="play" />
      </div>
    </IconProvider>
  );
}
