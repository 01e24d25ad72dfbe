"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { PasswordInput } from "@/components/auth/password-input";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardFooter, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import type { Account } from "@/lib/accounts/account-schema";
import { MIN_PASSWORD_LENGTH } from "@/lib/accounts/limits";

const NOTHING_TYPED = { currentPassword: "", newPassword: "" };

export function PasswordCard({ account: { email, hasPassword } }: { account: Account }) {
  const router = useRouter();
  const [typed, setTyped] = useState(NOTHING_TYPED);
  const change = useMutation({
    mutationFn: () => api.post("/account/password", typed),
    onSuccess() {
      setTyped(NOTHING_TYPED);
      toast.success("Password changed. Other browsers are signed out.");
      router.refresh();
    },
  });
  const errors = fieldErrors(change.error, ["currentPassword", "newPassword"]);

  return (
    <Card>
      <CardHeader
        title="Password"
        description={`For ${email}, in all your workspaces. A new one signs you out of every other browser.`}
      />
      <Form onSubmit={() => change.mutate()}>
        <CardBody className="max-w-md space-y-4 pt-0">
          {/* Tells a password manager whose password this is. */}
          <input hidden readOnly autoComplete="username" value={email} />
          {hasPassword && (
            <Field label="Current password" error={errors.currentPassword}>
              <PasswordInput
                value={typed.currentPassword}
                onChange={({ target }) => setTyped({ ...typed, currentPassword: target.value })}
              />
            </Field>
          )}
          <Field
            label="New password"
            hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
            error={errors.newPassword}
          >
            <PasswordInput
              minLength={MIN_PASSWORD_LENGTH}
              value={typed.newPassword}
              onChange={({ target }) => setTyped({ ...typed, newPassword: target.value })}
            />
          </Field>
          {errors.rest && <Notice tone="bad">{errors.rest}</Notice>}
        </CardBody>
        <CardFooter>
          <Button
            type="submit"
            size="sm"
            variant={typed.newPassword ? "primary" : "secondary"}
            loading={change.isPending}
          >
            {hasPassword ? "Change password" : "Set password"}
          </Button>
        </CardFooter>
      </Form>
    </Card>
  );
}
