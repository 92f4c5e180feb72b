import { injectSvg } from "@iconlayer/svg/inject";
import { useRef, useState } from "react";

// Markup that React does not own, such as an article from a CMS.
const article = {
  __html: `
    <img src="./uploads/kite.svg" alt="Kite" width="48" height="48">
    <img src="./uploads/harbour.svg" alt="Harbour" width="48" height="48">`,
};

export default function Injection() {
  const root = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(0);

  async function inject() {
    const images = root.current!.querySelectorAll("img");
    setCount(await injectSvg(images, { variant: "featured", color: "var(--accent)" }));
  }

  return (
    <div className="card row narrow">
      <div ref={root} className="row" dangerouslySetInnerHTML={article} />
      <button className="button end" disabled={count > 0} onClick={inject}>
        {count > 0 ? `${count} are inline` : "Inject"}
      </button>
    </div>
  );
}
