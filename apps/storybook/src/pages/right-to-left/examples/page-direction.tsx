import "@iconlayer/react/styles.css";
import { Icon, IconProvider } from "../../../kit/icons";

export default function PageDirection() {
  // `reset` sets aside any direction that a provider above has given.
  return (
    <IconProvider reset size="sm">
      <div className="row centered">
        <button className="button" dir="ltr">
          Send <Icon name="send" />
        </button>
        <button className="button" dir="rtl" lang="ar">
          إرسال <Icon name="send" />
        </button>
      </div>
    </IconProvider>
  );
}
