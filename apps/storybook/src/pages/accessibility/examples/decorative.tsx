import { Icon } from "../../../kit/icons";

export default function Decorative() {
  return (
    <button className="button">
      <Icon name="download" size="sm" /> Download
    </button>
  );
}
