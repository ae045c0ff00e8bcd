import { isSame, join, type Known, NOTHING, UNKNOWN } from "./known.ts";

interface Question {
  answer: Known;
  state: "open" | "settled";
  /** Its own answer was asked for while it was worked out. */
  circular: boolean;
  /** It rests on the unfinished answer to an outer question, so it must not be remembered. */
  provisional: boolean;
}

/** Tangled cycles take exponential time. Past this many repeats, the answer is that we do not know. */
const MOST_REPEATS = 10_000;

/** Remembers answers, and settles those that depend on themselves, as `log = log.with(fields)` does. */
export class Solver {
  private readonly questions = new Map<object, Map<string, Question>>();
  private readonly open: Question[] = [];
  private repeats = 0;

  solve(subject: object, aspect: string, compute: () => Known): Known {
    const asked = this.questions.get(subject) ?? new Map<string, Question>();
    this.questions.set(subject, asked);
    const earlier = asked.get(aspect);
    if (earlier?.state === "open") {
      earlier.circular = true;
      for (const inner of this.open.slice(this.open.indexOf(earlier) + 1)) inner.provisional = true;
      return earlier.answer;
    }
    if (earlier && !earlier.provisional) return earlier.answer;
    if (earlier && ++this.repeats > MOST_REPEATS) return UNKNOWN;

    const question: Question = { answer: NOTHING, state: "open", circular: false, provisional: false };
    asked.set(aspect, question);
    this.open.push(question);
    question.answer = compute();
    // Each round can only make the answer vaguer, so this ends.
    while (question.circular) {
      const next = join(question.answer, compute());
      if (isSame(next, question.answer)) break;
      question.answer = next;
    }
    this.open.pop();
    question.state = "settled";
    return question.answer;
  }
}
