import { z } from "zod";
import { SIGN_IN_PROVIDERS } from "@/db/vocabulary";
import { formatCount } from "@/lib/format";
import { lineSchema } from "@/lib/input";
import { MIN_PASSWORD_LENGTH } from "./limits";

const MAX_PASSWORD_LENGTH = 1024;
const MAX_EMAIL_LENGTH = 254;
const MAX_WORKSPACE_NAME_LENGTH = 100;
const MAX_BUDGET_USD = 1_000_000;

/** The browser's own rule, which also allows `admin@localhost`. */
export const emailInput = z
  .string("is required")
  .trim()
  .toLowerCase()
  .max(MAX_EMAIL_LENGTH, `must be at most ${MAX_EMAIL_LENGTH} characters`)
  .regex(z.regexes.html5Email, "must be an address such as name@example.com");

const passwordInput = z
  .string("is required")
  .min(MIN_PASSWORD_LENGTH, `must have at least ${MIN_PASSWORD_LENGTH} characters`)
  .max(MAX_PASSWORD_LENGTH, `must be at most ${formatCount(MAX_PASSWORD_LENGTH)} characters`);

export const credentialsInput = z.object({ email: emailInput, password: passwordInput });

export const changePasswordInput = z.object({
  /** Needed unless the account has no password yet. */
  currentPassword: z.string().max(MAX_PASSWORD_LENGTH, "is wrong").default(""),
  newPassword: passwordInput,
});

export const accountSchema = z.object({
  id: z.string(),
  email: z.string(),
  hasPassword: z.boolean(),
  providers: z.array(z.enum(SIGN_IN_PROVIDERS)),
});

const budgetInput = z
  .number("must be a number of dollars")
  .min(0, "must not be negative")
  .max(MAX_BUDGET_USD, `must be at most ${formatCount(MAX_BUDGET_USD)}`);

export const instanceSettingsSchema = z.object({
  openSignUp: z.boolean("must be true or false"),
  signUpBudgetUsd: budgetInput,
  publicReports: z.boolean("must be true or false"),
});

export const updateInstanceSettingsInput = instanceSettingsSchema.partial();

export const workspaceNameInput = z.object({ name: lineSchema(MAX_WORKSPACE_NAME_LENGTH) });

export const workspaceBudgetInput = z.object({
  monthlyBudgetUsd: budgetInput.nullable().describe("Null lifts the limit."),
});

export const workspaceSchema = z.object({
  id: z.string(),
  name: z.string(),
  monthlyBudgetUsd: z.number().nullable(),
});

export type Credentials = z.output<typeof credentialsInput>;
export type InstanceSettings = z.output<typeof instanceSettingsSchema>;
export type Workspace = z.output<typeof workspaceSchema>;
export type Account = z.output<typeof accountSchema>;
export type ChangePasswordInput = z.output<typeof changePasswordInput>;
