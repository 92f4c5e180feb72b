import { Icon } from "../../../kit/icons";

export default function IconOnlyButton() {
  return (
    <button className="button" aria-label="Delete invoice 1042" title="Delete">
      <Icon name="delete" size="md" />
    </button>
  );
}
