import { createIconSystem } from "@iconlayer/react";
import {
  BasketIcon,
  HeartIcon,
  ShoppingBagIcon,
  StarIcon,
  StorefrontIcon,
} from "@phosphor-icons/react";

const { Icon, IconProvider } = createIconSystem({
  icons: { shop: StorefrontIcon, wishlist: HeartIcon, checkout: BasketIcon },
  defaults: { size: "lg" },
});

function Tabs() {
  return (
    <ul className="tab-bar">
      <li>
        <Icon name="shop" /> Shop
      </li>
      <li>
        <Icon name="wishlist" /> Wishlist
      </li>
      <li>
        <Icon name="checkout" /> Checkout
      </li>
    </ul>
  );
}

export default function TwoBrands() {
  return (
    <div className="columns">
      <Tabs />
      <IconProvider
        icons={{ wishlist: StarIcon, checkout: ShoppingBagIcon }}
        color="var(--success)"
      >
        <Tabs />
      </IconProvider>
    </div>
  );
}
