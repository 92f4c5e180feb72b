import { CameraIcon as HeroCamera } from "@heroicons/react/24/outline";
import { Icon, IconProvider } from "@iconlayer/react";
import { CameraIcon as PhosphorCamera } from "@phosphor-icons/react";
import { IconCamera as TablerCamera } from "@tabler/icons-react";
import { CameraIcon as LucideCamera } from "lucide-react";
import { FiCamera } from "react-icons/fi";

const cameras = {
  Phosphor: PhosphorCamera,
  Lucide: LucideCamera,
  Tabler: TablerCamera,
  Heroicons: HeroCamera,
  "react-icons": FiCamera,
};

export default function SideBySide() {
  return (
    <IconProvider size={40} color="var(--accent)">
      <ul className="specimens">
        {Object.entries(cameras).map(([library, camera]) => (
          <li key={library}>
            <Icon icon={camera} /> {library}
          </li>
        ))}
      </ul>
    </IconProvider>
  );
}
