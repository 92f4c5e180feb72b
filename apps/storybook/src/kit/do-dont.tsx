import type { ReactElement, ReactNode } from "react";
import { Icon } from "./icons";
import type { ExampleStory } from "./to-story";

interface Rule {
  do: string;
  dont: string;
  wrong: ReactNode;
  /** The wrong side is there to show a fault that the accessibility checks would report. */
  failsChecks?: boolean;
}

function Side({ right, ...props }: { right?: boolean; text: string; children: ReactNode }) {
  return (
    <figure className="rule" data-testid={right ? "do" : "dont"}>
      <div className="rule-stage">{props.children}</div>
      <figcaption dir="ltr">
        <strong>
          <Icon name={right ? "success" : "error"} variant="active" size="md" />
          {right ? "Do" : "Don’t"}
        </strong>
        {props.text}
      </figcaption>
    </figure>
  );
}

/** Sets an example beside its opposite. "Show code" gives the right one only. */
export function doDont(example: ExampleStory, rule: Rule): ExampleStory {
  return {
    render: (): ReactElement => (
      <div className="rules">
        <Side right text={rule.do}>
          {example.render()}
        </Side>
        <Side text={rule.dont}>{rule.wrong}</Side>
      </div>
    ),
    parameters: {
      ...example.parameters,
      ...(rule.failsChecks && {
        a11y: { context: { exclude: ["[data-testid=dont] .rule-stage"] } },
      }),
    },
  };
}
