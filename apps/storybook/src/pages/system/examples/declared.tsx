import { createIconSystem } from "@iconlayer/react";
import { PackageIcon, ReceiptIcon, TruckIcon, WarningIcon } from "@phosphor-icons/react";

// In a real project this is the design system's icons.ts, and it exports the result.
const { Icon } = createIconSystem({
  icons: { order: PackageIcon, invoice: ReceiptIcon, delivery: TruckIcon, late: WarningIcon },
  variants: { subtle: "thin" },
  sizes: { hero: 48 },
  colors: { brand: "var(--accent)", caution: "var(--warning)" },
  defaults: { size: "md" },
});

export default function Order() {
  return (
    <ul className="list narrow">
      <li>
        <Icon name="order" size="hero" variant="featured" color="brand" />
        <strong>Order 4821</strong>
      </li>
      <li>
        <Icon name="delivery" /> Arrives on Friday
        <Icon name="late" color="caution" label="Delayed" className="end" />
      </li>
      <li>
        <Icon name="invoice" variant="subtle" /> Paid by card
      </li>
    </ul>
  );
}
