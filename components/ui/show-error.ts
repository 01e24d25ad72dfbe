import { toast } from "sonner";

/** For an action that has no form to show its error in. */
export function showError({ message }: Error): void {
  toast.error(message);
}
