"use client";

import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";
import { Button } from "./button";
import { Input } from "./input";

interface CopyFieldProps {
  /** Left out inside a Field, which labels it. */
  label?: string;
  value: string;
  autoFocus?: boolean;
}

export function CopyField({ label, value, autoFocus }: CopyFieldProps) {
  const input = useRef<HTMLInputElement>(null);
  const [isCopied, setIsCopied] = useState(false);

  async function copy() {
    try {
      await navigator.clipboard.writeText(value);
      setIsCopied(true);
    } catch {
      // Plain HTTP has no clipboard API, other than on localhost.
      input.current?.select();
      setIsCopied(document.execCommand("copy"));
    }
  }

  return (
    <div className="flex gap-2">
      <Input
        ref={input}
        readOnly
        aria-label={label}
        value={value}
        onFocus={({ target }) => target.select()}
        className="h-8 truncate font-mono sm:text-xs"
      />
      <Button
        size="sm"
        aria-live="polite"
        autoFocus={autoFocus}
        onClick={copy}
        onBlur={() => setIsCopied(false)}
      >
        {isCopied ? <Check /> : <Copy />}
        {isCopied ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}
