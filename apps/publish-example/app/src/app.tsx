import { PartnerBrand } from "@acme/icons/partner";
import { Alert, Button, NavLink, Toggle } from "@acme/ui";
import { useState, type ReactElement } from "react";

const PAGES = [
  { icon: "home", title: "Home" },
  { icon: "inbox", title: "Inbox" },
  { icon: "calendar", title: "Calendar" },
  { icon: "settings", title: "Settings" },
] as const;

function Mailbox(): ReactElement {
  const [current, setCurrent] = useState("Home");
  const [isDeleted, setDeleted] = useState(false);
  return (
    <section>
      <nav>
        {PAGES.map(({ icon, title }) => (
          <NavLink
            key={title}
            href={`#${title}`}
            icon={icon}
            isCurrent={title === current}
            onClick={() => setCurrent(title)}
          >
            {title}
          </NavLink>
        ))}
      </nav>
      <div className="actions">
        <Button icon={isDeleted ? "back" : "delete"} onClick={() => setDeleted(!isDeleted)}>
          {isDeleted ? "Undo" : "Delete"}
        </Button>
        <Toggle icon="favorite" label="Favorite" />
      </div>
      <Alert tone={isDeleted ? "positive" : "neutral"}>
        {isDeleted ? "The message is deleted." : "You have one message."}
      </Alert>
    </section>
  );
}

/** One screen, in Acme's brand and in the partner's. */
export function App(): ReactElement {
  return (
    <main>
      <Mailbox />
      <PartnerBrand>
        <Mailbox />
      </PartnerBrand>
    </main>
  );
}
