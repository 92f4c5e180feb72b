import { Icon, defineIcon } from "@iconlayer/react";

const Token = defineIcon(
  <svg viewBox="0 0 24 24" fill="none" stroke="currentColor" strokeWidth={2} strokeLinejoin="round">
    <path d="M12 2.5 20.5 7v10L12 21.5 3.5 17V7z" />
    <circle cx="12" cy="12" r="3" />
  </svg>,
);

export default function FromShapes() {
  return (
    <div className="row wide centered">
      <Icon icon={Token} size={40} />
      <Icon icon={Token} size={40} variant="active" />
      <Icon icon={Token} size={40} variant="featured" />
    </div>
  );
}
