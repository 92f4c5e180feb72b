import { Icon } from "../../../kit/icons";

const alerts = [
  {
    icon: "info",
    tone: "accent",
    label: "Note",
    title: "Maintenance on Sunday",
    text: "Reports are read-only from 02:00 to 03:00.",
  },
  {
    icon: "success",
    tone: "success",
    label: "Success",
    title: "Invoice sent",
    text: "We will tell you when it is opened.",
  },
  {
    icon: "warning",
    tone: "warning",
    label: "Warning",
    title: "Storage is nearly full",
    text: "You have used 9.4 of 10 GB.",
  },
  {
    icon: "error",
    tone: "danger",
    label: "Error",
    title: "Payment declined",
    text: "Check the card’s expiry date and try again.",
  },
] as const;

export default function Alerts() {
  return (
    <div className="stack">
      {alerts.map(({ icon, tone, label, title, text }) => (
        <div key={icon} className={`alert ${tone}`}>
          <Icon name={icon} size="md" label={label} />
          <p>
            <strong>{title}.</strong> {text}
          </p>
        </div>
      ))}
    </div>
  );
}
