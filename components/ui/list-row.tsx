import type { ReactNode } from "react";

interface ListRowProps {
  title: ReactNode;
  detail: ReactNode;
  /** Controls, which move below the text where it is narrow. */
  children?: ReactNode;
}

export function ListRow({ title, detail, children }: ListRowProps) {
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 border-t px-4 py-2.5 text-[13px] sm:px-5">
      <div className="wrap-anywhere min-w-0 flex-1 basis-48">
        <p className="flex flex-wrap items-center gap-x-2 font-medium">{title}</p>
        <p className="text-muted text-xs leading-5">{detail}</p>
      </div>
      {children && <div className="flex items-center gap-2">{children}</div>}
    </li>
  );
}
