import { createTransport } from "nodemailer";
import { getSettings } from "@/lib/config/settings";
import { AppError } from "@/lib/errors";
import { log } from "@/lib/log";

export interface Mail {
  /** One address. */
  to: string;
  subject: string;
  text: string;
  /** Sent as given: build it with `composeMail`. */
  html?: string;
  headers?: Record<string, string>;
}

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

const oneLine = (text: string) => text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim();

export function isMailConfigured(): boolean {
  return getSettings().mail !== null;
}

/** Resolves once the SMTP server has taken the message. Throws `upstream_unavailable` if it has not. */
export async function sendMail({ to, subject, text, html, headers = {} }: Mail): Promise<void> {
  const { mail } = getSettings();
  if (!mail) throw new AppError("conflict", "This Citegauge sends no mail: CITEGAUGE_SMTP_URL is not set.");
  try {
    await createTransport({ ...TIMEOUTS, url: mail.smtpUrl }).sendMail({
      from: mail.from,
      // A string would be read as a list of addresses.
      to: { name: "", address: to },
      subject: oneLine(subject),
      text,
      html,
      headers: {
        "Auto-Submitted": "auto-generated",
        ...Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, oneLine(value)])),
      },
      disableFileAccess: true,
      disableUrlAccess: true,
    });
  } catch (error) {
    log.warn({ err: error }, "A mail could not be sent");
    throw new AppError(
      "upstream_unavailable",
      "The mail server did not take the message. The log has the cause.",
    );
  }
}
