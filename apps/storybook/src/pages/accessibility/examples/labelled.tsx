import { Icon } from "../../../kit/icons";

export default function Labelled() {
  return (
    <p className="card inline">
      Salary review <Icon name="private" size="sm" label="Private" />
    </p>
  );
}
