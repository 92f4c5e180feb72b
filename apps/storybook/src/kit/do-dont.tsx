import { Fragment, type ReactElement, type ReactNode } from "react";
import { Icon } from "./icons";
import { Spoken } from "./spoken";
import type { ExampleStory } from "./to-story";

interface Rule {
  do: string;
  dont: string;
  wrong: ReactNode;
  /** The wrong side is there to show a fault that the accessibility checks would report. */
  failsChecks?: boolean;
  /** Both sides also show what a screen reader says. */
  spoken?: boolean;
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
  const Stage = rule.spoken ? Spoken : Fragment;
  return {
    render: (): ReactElement => (
      <div className="rules">
        <Side right text={rule.do}>
          <Stage>{example.render()}</Stage>
        </Side>
        <Side text={rule.dont}>
          <Stage>{rule.wrong}</Stage>
        </Side>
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
