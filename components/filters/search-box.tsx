"use client";

import { parseAsString, useQueryState } from "nuqs";
import { SearchInput, useSettledText } from "@/components/ui/search-input";
import { MAX_SEARCH_TEXT_LENGTH } from "@/lib/insights/vocabulary";

const useSearchParam = () => useQueryState("search", parseAsString.withDefault(""));

/** What is in the SearchBox, once the typing pauses. */
export function useSearchText(): string {
  const [typed] = useSearchParam();
  return useSettledText(typed);
}

/** Keeps its text in the address, so that coming back from an answer finds the same rows. */
export function SearchBox({ label }: { label: string }) {
  const [typed, setTyped] = useSearchParam();
  return (
    <SearchInput label={label} maxLength={MAX_SEARCH_TEXT_LENGTH} value={typed} onValueChange={setTyped} />
  );
}
