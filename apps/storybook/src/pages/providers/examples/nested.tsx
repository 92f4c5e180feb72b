import { Icon, IconProvider } from "../../../kit/icons";

function Icons({ name }: { name: string }) {
  return (
    <div className="row" role="group" aria-label={name}>
      <Icon name="home" /> <Icon name="message" /> <Icon name="favorite" /> <Icon name="photo" />
    </div>
  );
}

export default function Nested() {
  return (
    <IconProvider size="xl" color="var(--accent)">
      <div className="scope">
        <code>size="xl" color="var(--accent)"</code>
        <Icons name="Outer" />

        <IconProvider variant="featured">
          <div className="scope">
            <code>variant="featured"</code>
            <Icons name="Nested" />

            <IconProvider size="md">
              <div className="scope">
                <code>size="md"</code>
                <Icons name="Innermost" />
              </div>
            </IconProvider>
          </div>
        </IconProvider>
      </div>
    </IconProvider>
  );
}
