import "@iconlayer/react/styles.css";
import { Icon } from "../../../kit/icons";

export default function PageDirection() {
  return (
    <div className="row centered">
      <button className="button" dir="ltr">
        Send <Icon name="send" size="sm" />
      </button>
      <button className="button" dir="rtl" lang="ar">
        إرسال <Icon name="send" size="sm" />
      </button>
    </div>
  );
}
