import { Icon, IconProvider } from "@iconlayer/react";
import { Greenhouse, Pot, Seeds, Star } from "@/generated/sprite";

const products = [
  { icon: Pot, title: "Clay pot", stars: 5 },
  { icon: Seeds, title: "Basil seeds", stars: 4 },
  { icon: Greenhouse, title: "Cold frame", stars: 3 },
];

export default function Ratings() {
  return (
    <ul className="list narrow">
      {products.map(({ icon, title, stars }) => (
        <li key={title}>
          <Icon icon={icon} variant="featured" size="lg" color="var(--success)" /> {title}
          <span className="end" role="img" aria-label={`${stars} out of 5`}>
            <IconProvider size="sm" color="var(--warning)">
              {[1, 2, 3, 4, 5].map((star) => (
                <Icon key={star} icon={Star} variant={star <= stars ? "active" : "default"} />
              ))}
            </IconProvider>
          </span>
        </li>
      ))}
    </ul>
  );
}
