// The files of one run are read by one plan. Wherever values must settle a doubt, a reader offers its own
// answer and is handed the best one so far. A file that was handed an answer that lost later is read again.
import type { Agree } from "./reader.ts";

/** One reading of one file. */
export interface Voter {
  agree: Agree;
  /** Whether an answer that it was handed has since been replaced by another. */
  isOutvoted(): boolean;
}

interface Lead {
  answer: unknown;
  text: string | undefined;
  evidence: number;
}

export class Agreement {
  private readonly leads = new Map<string, Lead>();

  voter(): Voter {
    const { leads } = this;
    const handed: [topic: string, lead: Lead][] = [];
    return {
      agree: <Answer>(topic: string, own: Answer, evidence: number) => {
        if (evidence > (leads.get(topic)?.evidence ?? -1))
          leads.set(topic, { answer: own, text: JSON.stringify(own), evidence });
        handed.push([topic, leads.get(topic)!]);
        return leads.get(topic)!.answer as Answer;
      },
      isOutvoted: () => handed.some(([topic, { text }]) => leads.get(topic)!.text !== text),
    };
  }
}
