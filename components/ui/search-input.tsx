"use client";

import { Search } from "lucide-react";
import { useEffect, useState } from "react";
import { Input } from "./input";

const TYPING_PAUSE_MS = 250;

/** What is typed, once the typing pauses. */
export function useSettledText(typed: string): string {
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return settled.trim();
}

interface SearchInputProps {
  label: string;
  placeholder?: string;
  maxLength?: number;
  value: string;
  onValueChange(typed: string): void;
}

export function SearchInput({ label, placeholder = label, onValueChange, ...input }: SearchInputProps) {
  return (
    <span className="relative flex grow basis-36 items-center sm:w-56 sm:grow-0 sm:basis-auto">
      <Search className="pointer-events-none absolute left-2.5 size-3.5 text-muted" />
      <Input
        {...input}
        type="search"
        aria-label={label}
        placeholder={placeholder}
        className="h-8 pl-8 sm:text-[13px]"
        onChange={({ target }) => onValueChange(target.value)}
      />
    </span>
  );
}
