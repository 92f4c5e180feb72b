import { Icon, IconProvider, defineIcon } from "@iconlayer/react";
import { ArrowLeftIcon, CaretRightIcon, ClockIcon } from "@phosphor-icons/react";

const Back = defineIcon(ArrowLeftIcon, { directional: true });
const Next = defineIcon(CaretRightIcon, { directional: true });

const screens = [
  { lang: "en", dir: "ltr", title: "Settings", row: "History" },
  { lang: "ar", dir: "rtl", title: "الإعدادات", row: "السجل" },
] as const;

export default function BothDirections() {
  return (
    <div className="columns">
      {screens.map(({ lang, dir, title, row }) => (
        <IconProvider key={lang} dir={dir} size="md">
          <ul className="list" lang={lang} dir={dir}>
            <li>
              <Icon icon={Back} /> <strong>{title}</strong>
            </li>
            <li>
              <Icon icon={ClockIcon} /> {row} <Icon icon={Next} className="end" />
            </li>
          </ul>
        </IconProvider>
      ))}
    </div>
  );
}
