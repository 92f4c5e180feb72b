import { Icon, IconProvider } from "@iconlayer/react";
import { RemoteIcon } from "@iconlayer/react/remote";
import { ImageBrokenIcon } from "@phosphor-icons/react";
import { useState } from "react";

export default function RemoteFailure() {
  const [failures, setFailures] = useState<{ code: string; retry(): void }[]>([]);
  const [latest] = failures;
  return (
    <div className="card row narrow">
      <IconProvider size="xl">
        <RemoteIcon
          src="./uploads/sign-in.html"
          placeholder="…"
          fallback={<Icon icon={ImageBrokenIcon} label="Missing logo" />}
          onError={({ code }, retry) => setFailures([{ code, retry }, ...failures])}
          onLoad={() => setFailures([])}
        />
      </IconProvider>
      <span role="status">{latest && `Attempt ${failures.length}: error “${latest.code}”`}</span>
      {latest && (
        <button className="button end" onClick={latest.retry}>
          Retry
        </button>
      )}
    </div>
  );
}
