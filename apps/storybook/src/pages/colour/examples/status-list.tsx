import { Icon } from "../../../kit/icons";

const checks = [
  { title: "Build", icon: "success", color: "var(--success)", status: "Passed" },
  { title: "Bundle size", icon: "warning", color: "var(--warning)", status: "Near limit" },
  { title: "Deploy", icon: "error", color: "var(--danger)", status: "Failed" },
] as const;

export default function StatusList() {
  return (
    <ul className="list">
      {checks.map(({ title, icon, color, status }) => (
        <li key={title}>
          <Icon name={icon} color={color} size="md" />
          {title}
          <span className="muted end">{status}</span>
        </li>
      ))}
    </ul>
  );
}
