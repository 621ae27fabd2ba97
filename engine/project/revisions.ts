/** A named copy of the plan, kept in its file. */
export interface Revision {
  id: number;
  name: string;
  /** An ISO date and time. */
  savedAt: string;
  /** Whether the plan is now just as it was then. */
  isCurrent: boolean;
}
