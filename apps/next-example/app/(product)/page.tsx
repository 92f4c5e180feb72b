import { defineIcon } from "@iconlayer/react";
import { StarIcon } from "@phosphor-icons/react/ssr";
import { IconHeart, IconHeartFilled } from "@tabler/icons-react";
import { Clock, Mountain } from "lucide-react";
import { LikeButton } from "@/components/like-button";
import { Icon, IconProvider } from "@/icons";

const Heart = defineIcon({ regular: IconHeart, fill: IconHeartFilled });

const TRAILS = [
  { name: "Larch Ridge", hours: 4, climb: 820, stars: 5, likes: 128 },
  { name: "Two Tarns Loop", hours: 3, climb: 410, stars: 4, likes: 96 },
  { name: "Miller's Gorge", hours: 2, climb: 180, stars: 4, likes: 74 },
  { name: "North Cairn", hours: 7, climb: 1340, stars: 5, likes: 61 },
  { name: "Heather Moor", hours: 3, climb: 260, stars: 3, likes: 45 },
  { name: "Old Quarry Steps", hours: 1, climb: 220, stars: 3, likes: 38 },
  { name: "Saddleback Pass", hours: 6, climb: 1105, stars: 5, likes: 33 },
  { name: "Otter Creek", hours: 2, climb: 60, stars: 4, likes: 27 },
  { name: "Beacon Hill", hours: 2, climb: 340, stars: 3, likes: 19 },
  { name: "Windy Col", hours: 5, climb: 960, stars: 4, likes: 12 },
];

function Rating({ stars }: { stars: number }) {
  return (
    <span className="rating" role="img" aria-label={`${stars} stars out of 5`}>
      {[1, 2, 3, 4, 5].map((star) => (
        <Icon
          key={star}
          icon={StarIcon}
          color="gold"
          variant={star <= stars ? "active" : "inactive"}
        />
      ))}
    </span>
  );
}

export default function ExplorePage() {
  return (
    <>
      <h1>Trails near you</h1>
      <ul className="cards">
        {TRAILS.map(({ name, hours, climb, stars, likes }) => (
          <li key={name}>
            <div>
              <h2>{name}</h2>
              <IconProvider size="sm" color="muted">
                <p className="facts">
                  <Rating stars={stars} />
                  <span>
                    <Icon icon={Clock} label="Time" /> <bdi>{hours} h</bdi>
                  </span>
                  <span>
                    <Icon icon={Mountain} label="Climb" /> <bdi>{climb} m</bdi>
                  </span>
                </p>
              </IconProvider>
            </div>
            <LikeButton icon={Heart} what={name} count={likes} />
          </li>
        ))}
      </ul>
    </>
  );
}
