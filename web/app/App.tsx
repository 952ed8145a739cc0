import { useLayoutEffect, useState } from "preact/hooks";
import type { Language } from "../library/language.ts";
import { PrintingContext, usePrintingState } from "./common/gradual.ts";
import { Page } from "./shell/Page.tsx";
import { LanguageContext, languageKey, preferredLanguage } from "./state/language.ts";
import { store } from "./state/storage.ts";

export function App() {
  const [language, setLanguage] = useState(preferredLanguage);
  const printing = usePrintingState();
  useLayoutEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  function choose(chosen: Language) {
    store(languageKey, chosen);
    setLanguage(chosen);
  }

  return (
    <LanguageContext.Provider value={language}>
      <PrintingContext.Provider value={printing}>
        <Page onLanguage={choose} />
      </PrintingContext.Provider>
    </LanguageContext.Provider>
  );
}
