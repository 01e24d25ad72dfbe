import { PROVIDER_NAMES } from "@/components/auth/provider-words";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { ListRow } from "@/components/ui/list-row";
import type { SignInProvider } from "@/db/vocabulary";
import type { Account } from "@/lib/accounts/account-schema";

interface ProvidersCardProps {
  account: Account;
  providers: SignInProvider[];
  onConnect(form: FormData): Promise<void>;
}

export function ProvidersCard({ account, providers, onConnect }: ProvidersCardProps) {
  if (providers.length === 0) return null;
  return (
    <Card>
      <CardHeader title="Other ways to sign in" />
      <form action={onConnect}>
        <input type="hidden" name="next" value="/settings/account" />
        <ul>
          {providers.map((provider) => {
            const name = PROVIDER_NAMES[provider];
            const isConnected = account.providers.includes(provider);
            return (
              <ListRow
                key={provider}
                title={name}
                detail={
                  isConnected
                    ? `You can sign in with ${name}.`
                    : `Needs a ${name} account whose verified email is ${account.email}.`
                }
              >
                {isConnected ? (
                  <Badge tone="good">Connected</Badge>
                ) : (
                  <Button
                    type="submit"
                    size="sm"
                    name="provider"
                    value={provider}
                    aria-label={`Connect ${name}`}
                  >
                    Connect
                  </Button>
                )}
              </ListRow>
            );
          })}
        </ul>
      </form>
    </Card>
  );
}
